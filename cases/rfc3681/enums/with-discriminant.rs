//@ spec: rfc3681
//@ run-pass
// The `=` of a default and the `=` of a discriminant do not collide.
#[derive(Debug)]
#[repr(u8)]
enum Packet { Ping { ttl: u8 = 64 } = 8, Pong = 0 }

fn main() {
    println!("{:?}", Packet::Ping { .. });
}
