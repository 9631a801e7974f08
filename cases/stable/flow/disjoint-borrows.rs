//@ spec: stable
//@ run-pass
// Two fields of a struct may be borrowed apart, because they are two places.
struct Pair { left: u8, right: u8 }

fn main() {
    let mut pair = Pair { left: 1, right: 2 };
    let (left, right) = (&mut pair.left, &mut pair.right);
    std::mem::swap(left, right);
    println!("{} {}", pair.left, pair.right);
}
