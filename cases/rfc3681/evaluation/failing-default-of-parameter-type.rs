//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.default.lazy
// A default that panics can mark a generic field as one that must be written.
struct Reply<T> { body: T = panic!("write a body"), status: u16 = 200 }

fn main() {
    println!("{}", Reply { body: 'b', .. }.status);
}
