//@ spec: gradual-init
//@ run-pass
// A later use may give a variable's struct while an assignment gives its generic argument.
struct Tagged<T> { tag: u8, value: T }
fn size<T>(_: Tagged<T>) -> usize { std::mem::size_of::<T>() }

fn main() {
    let tagged;
    tagged.tag = 1;
    tagged.value = 7u16;
    println!("{}", size(tagged));
}
