// The build copies PyScript in from npm. It is imported only to be run.
export {};
