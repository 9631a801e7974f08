//@ spec: rfc3681
//@ run-pass
// In parentheses `..` is a value.
struct Whole(std::ops::RangeFull);

fn main() {
    println!("{:?}", Whole(..).0);
}
