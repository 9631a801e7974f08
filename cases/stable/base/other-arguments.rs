//@ spec: stable
//@ check-fail
// A base must have the literal's generic arguments, even those of a field that is written.
struct Tagged<T> { tag: T, count: u8 }

fn main() {
    let old = Tagged { tag: 'a', count: 1 };
    let _: Tagged<bool> = Tagged { tag: true, ..old }; //~ ERROR stable.base.type
}
