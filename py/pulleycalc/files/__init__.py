"""What is read from and written to files: CSV, batches and the job file."""
