//@ spec: rfc3681
//@ run-pass
// The literal's arguments may be settled after it.
struct Stack<T> { top: Option<T> = None }

fn main() {
    let mut stack = Stack { .. };
    stack.top = Some("x");
    println!("{:?}", stack.top);
}
