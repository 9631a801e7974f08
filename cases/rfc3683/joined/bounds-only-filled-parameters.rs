//@ spec: rfc3681+rfc3683
//@ run-pass
// With RFC 3681, the derive bounds only parameters of `#[default]` fields that have no default.
struct Map;
#[derive(Default)]
enum Route<M, N, X> { #[default] Planned { map: Option<M> = None, miles: N }, Other(X) }

fn main() {
    if let Route::Planned { miles, .. } = Route::<Map, u8, Map>::default() {
        println!("{miles}");
    }
}
