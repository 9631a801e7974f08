//@ spec: rfc3681
//@ run-pass
// A default may be another variant of the same enum, behind a reference.
#[derive(Debug)]
enum Chain { End, Link { next: &'static Chain = &Chain::End } }

fn main() {
    println!("{:?}", Chain::Link { .. });
}
