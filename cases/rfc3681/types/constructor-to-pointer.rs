//@ spec: rfc3681
//@ run-pass
// A default that names a constructor coerces to a function pointer.
struct Filter { wrap: fn(u8) -> Option<u8> = Some }

fn main() {
    println!("{:?}", (Filter { .. }.wrap)(1));
}
