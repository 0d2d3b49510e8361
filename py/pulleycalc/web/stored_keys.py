"""Where the request and the stock list are stored. Each has a short companion, which a page can read at every key."""

REQUEST_KEY = "request"
WAITING_KEY = "request-state"  # how many designs it has, or SENT
SENT = "sent"
STOCK_KEY = "stock"
STOCK_MARK = "stock-mark"  # it changes whenever the list does
