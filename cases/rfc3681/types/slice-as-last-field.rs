//@ spec: rfc3681
//@ rule: rfc3681.rest.fills
//@ run-pass
// A struct whose last field may be a slice takes the defaults of its other fields.
struct Packet<T: ?Sized> {
    version: u8 = 2,
    body: T,
}
fn main() {
    let packet: &Packet<[u8]> = &Packet { body: [7, 8, 9], .. };
    println!("{} {:?}", packet.version, &packet.body);
}
