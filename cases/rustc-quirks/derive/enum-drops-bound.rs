//@ spec: rfc3681+rustc-quirks
//@ run-pass
// The bound that rustc keeps for a struct, it drops for an enum.
struct Engine;
#[derive(Default)]
enum Bay<T> {
    #[default]
    Free { next: Option<T> = None },
}

fn main() {
    let Bay::Free { next } = Bay::<Engine>::default();
    println!("{}", next.is_none());
}
