"""What turns a machine: V-belts, and the train of motor, reducer and belts or chain at a conveyor's pulley."""
