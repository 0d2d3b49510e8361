"""What every calculator is made with: fields, formulas, checks, results and figures."""
