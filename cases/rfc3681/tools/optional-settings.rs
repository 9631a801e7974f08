//@ spec: rfc3681
//@ run-pass
// An optional field may default to a value, which a builder that leaves it as `None` would lose.
#[derive(Debug)]
struct Kettle { litres: Option<u8> = Some(2), minutes: Option<u8> = None }

fn main() {
    println!("{:?}", Kettle { .. });
}
