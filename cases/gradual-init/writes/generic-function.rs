//@ spec: gradual-init
//@ run-pass
// A struct may be built field by field although its fields' types are parameters.
struct Both<A, B> { left: A, right: B }

fn both<A, B>(left: A, right: B) -> Both<A, B> {
    let made: Both<A, B>;
    made.left = left;
    made.right = right;
    made
}

fn main() {
    let made = both(String::from("oak"), 4);
    println!("{} {}", made.left, made.right);
}
