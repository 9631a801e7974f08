//@ spec: rfc3681
//@ run-pass
// The generic arguments of a literal with `..` may be inferred from a later use.
struct Stack<T> { top: Option<T> = None }

fn main() {
    let mut stack = Stack { .. };
    stack.top = Some("x");
    println!("{:?}", stack.top);
}
