//@ spec: rfc3681
//@ run-pass
// In the parentheses of a call, `..` is still a range value.
struct Whole(std::ops::RangeFull);

fn main() {
    println!("{:?}", Whole(..).0);
}
