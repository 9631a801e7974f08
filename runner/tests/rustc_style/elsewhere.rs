//@ only-windows
//@ run-pass
fn main() { panic!() }
