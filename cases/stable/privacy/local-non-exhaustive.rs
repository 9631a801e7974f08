//@ spec: stable
//@ run-pass
// `#[non_exhaustive]` changes nothing in the type's own crate.
#[non_exhaustive]
struct Circle { radius: u8 }

fn main() {
    let Circle { radius } = Circle { radius: 6 };
    println!("{radius}");
}
