"""The documents that the working cites."""

from typing import NamedTuple


class Source(NamedTuple):
    """A citation. `caveat` marks a fitted, inferred or second-hand figure, and is repeated in the result."""

    document: str
    place: str = ""
    caveat: str = ""

    def at(self, place: str, caveat: str = "") -> "Source":
        return Source(self.document, place, caveat or self.caveat)

    def __str__(self) -> str:
        return self.document + (f", {self.place}" if self.place else "") + (" †" if self.caveat else "")


PPI = Source("PPI")
SSP = Source("PPI SSP")
PCI = Source("PCI")
KING = Source("King")
VARIABLE = Source("Variable Speed Pulleys")
B105 = Source("CEMA B105.1", caveat="The fatigue rule is CEMA B105.1’s, taken from secondary sources.")
CEMA = Source("CEMA", caveat="The CEMA method is the 5th edition’s, taken from secondary sources.")
ISO = Source("ISO 5048", caveat="The ISO 5048 / DIN 22101 method is taken from secondary sources.")
IS = Source("IS 11592", caveat="Some figures are from India’s conveyor standard, IS 11592, through a study guide.")
DTII = Source("DTII(A)", caveat="Some figures are from China’s DTII(A) conveyor handbook, through notes on it.")
MECHANICS = Source("Mechanics")
USUAL = Source("Usual practice")
GEOMETRY = Source("Geometry")

BIBLIOGRAPHY = {
    PPI.document: "PPI, Conveyor Pulleys: Engineering & Dimensions",
    SSP.document: "PPI, Static Shaft Pulleys: Engineering & Dimensions",
    PCI.document: "PCI, Conveyor Pulley Selection Guide, rev. 2.1 (2025)",
    KING.document: "T. J. King, Belt conveyor pulley design: why the failures?, Beltcon 2 (1983)",
    VARIABLE.document: "Engineering Detail on Variable Speed Pulleys (publisher not stated)",
    B105.document: "CEMA B105.1, through secondary sources",
    CEMA.document: "CEMA, Belt Conveyors for Bulk Materials, 5th edition, through secondary sources",
    ISO.document: "ISO 5048 and DIN 22101, through secondary sources",
    IS.document: "IS 11592:2000, India’s counterpart of ISO 5048, through a study guide",
    DTII.document: "DTII(A) belt conveyor design handbook, 2nd edition, through notes on it",
    "Material tables": "Rulmeca, KWS, Engineering ToolBox and Universidad de Salamanca course notes, indirectly",
    "Belt makers": (
        "Anjaneya, BVH, ContiTech, DELTA, Forech, Monster, NRC, Oxford and Tatanka belting data; the eytelwein package"
    ),
    "Belt Analyst": "Belt Analyst’s help pages",
    "Estimated": "CEMA’s Table 6-1, Fenner Dunlop, Pacific Conveyors and a Vietnamese design guide, indirectly",
    "Van der Graaf": "Van der Graaf’s belt pull rules for roller and slider beds, indirectly",
    "Idler makers": "Superior Industries’ catalog SPCT1227, and two makers’ sheets on idler loads and life",
    "Rulmeca": "Printouts of Rulmeca’s belt power program, versions 5.37 and 6.25",
    "IS 8531": "IS 8531, on pulleys for belt conveyors, through secondary sources",
    "DIN 6885": "DIN 6885, on parallel keys, through secondary sources",
    "KPI-JCI": "KPI-JCI, Facts & Figures",
    "V-belt catalogs": "Bando, Optibelt, Gates, ContiTech, Martin, Cando, Browning and SATI catalogs",
    "V-belt ratings": "Our fits to Gates’ and Optibelt’s rating tables. They are not RMA or ISO ratings",
    "Gates": "Gates, Heavy Duty V-Belt Drive Design Manual, through course notes",
    "Optibelt": "Optibelt, Technical Manual, V-Belt Drives",
    "NEMA MG 1": "NEMA MG 1-14.42, through Gates, bestorq.com and PennBarry",
    "Shaft-mount catalogs": "Dodge, Dorris, Fenner, Hub City and Nord reducer catalogs",
    "G&G": "G&G, V-Belt Drive Factors (ggmfg.com)",
    "Reducer catalogs": "Makishinko, bevel gear box catalog, F-4; avsld.com.sg, Overhung & Thrust Loads",
    "Steel data sheets": "Steel suppliers’ data sheets, indirectly",
    "Bearing catalogs": "FYH catalog 3300, NSK catalog E1102e, and SKF’s housing and seal data",
    "Taper-Lock tables": "Taper Lock bush tables, and Martin, Gates and Van Gorp sheets, indirectly",
    "Shigley": "Shigley’s Mechanical Engineering Design, and Mott’s Machine Elements, through secondary sources",
    "Peterson": "Peterson’s Stress Concentration Factors, through secondary sources",
}
