//@ spec: rfc3681
//@ check-fail
// A default says nothing about the parameter.
struct Stack<T> { top: Option<T> = None }

fn main() {
    let _stack = Stack { .. }; //~ ERROR E0282
}
