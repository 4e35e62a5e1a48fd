"""Selection operators, one a file. A cost of infinity stands for any value that is not finite."""
