//@ spec: rfc3681
//@ check-fail
// A default sees what its own module sees, and no more.
mod garden {
    pub struct Lock { pins: u8 }
    pub const LOCK: Lock = Lock { pins: 5 };
}
struct Pick { teeth: u8 = garden::LOCK.pins } //~ ERROR stable.field.privacy

fn main() {}
