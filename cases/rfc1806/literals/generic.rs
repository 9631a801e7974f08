//@ spec: rfc1806
//@ run-pass
// The generic arguments of a literal reach the defaults that it takes.
struct Rack<T, const N: usize> { top: Option<T> = None, slots: usize = N }

fn main() {
    let rack: Rack<u8, 5> = Rack {};
    println!("{:?} {}", rack.top, rack.slots);
}
