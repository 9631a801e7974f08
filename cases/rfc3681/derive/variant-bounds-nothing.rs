//@ spec: rfc3681
//@ run-pass
// The derive bounds no parameter of an enum whose `#[default]` variant has only defaults.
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
