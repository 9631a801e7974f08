//@ spec: rfc3681
//@ check-fail
// A default does not help to infer the type parameter of a literal.
struct Stack<T> { top: Option<T> = None }

fn main() {
    let _stack = Stack { .. }; //~ ERROR E0282
}
