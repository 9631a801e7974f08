//@ spec: rfc3681+rustc-quirks
//@ run-pass
// rustc's derive drops for an enum the `Default` bound that it keeps for a struct.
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
