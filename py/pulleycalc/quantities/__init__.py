"""Units, and the reading and showing of quantities. Inside the program everything is SI."""
