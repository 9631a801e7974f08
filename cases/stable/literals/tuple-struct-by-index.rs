//@ spec: stable
//@ run-pass
// A tuple struct's fields have numbers for names.
struct Pair(u8, char);

fn main() {
    let pair = Pair { 1: 'b', 0: 4 };
    println!("{} {}", pair.0, pair.1);
}
