from pulleycalc.cli import main

raise SystemExit(main())
