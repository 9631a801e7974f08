//@ spec: stable
//@ check-fail
// The base may not differ even in a field that is written.
struct Tagged<T> { tag: T, count: u8 }

fn main() {
    let old = Tagged { tag: 'a', count: 1 };
    let _: Tagged<bool> = Tagged { tag: true, ..old }; //~ ERROR stable.base.type
}
