//@ spec: rfc3681
//@ run-pass
// A public field's default may build a value that the literal's module could not.
mod garden {
    pub struct Lock { pins: u8 = 5 }
    pub struct Shed { pub lock: Lock = Lock { .. } }
    pub fn pins(shed: &Shed) -> u8 { shed.lock.pins }
}

fn main() {
    println!("{}", garden::pins(&garden::Shed { .. }));
}
