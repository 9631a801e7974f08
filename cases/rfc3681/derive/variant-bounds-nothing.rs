//@ spec: rfc3681
//@ run-pass
// No field is filled by the trait, so no parameter is bounded.
struct Pattern;
#[derive(Default)]
enum Fill<T> {
    #[default]
    Tiled { tile: Option<T> = None },
}

fn main() {
    let Fill::Tiled { tile } = Fill::<Pattern>::default();
    println!("{}", tile.is_none());
}
