//@ spec: rfc3681
//@ run-pass
// A default may name a type parameter.
struct Stack<T> { items: Vec<T> = Vec::<T>::new() }

fn main() {
    let mut stack = Stack::<char> { .. };
    stack.items.push('z');
    println!("{:?}", stack.items);
}
