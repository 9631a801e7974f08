//@ spec: rfc3681+rfc3683
//@ run-pass
// `M` is in a defaulted field and `X` in another variant: only `N` is bounded.
struct Map;
#[derive(Default)]
enum Route<M, N, X> { #[default] Planned { map: Option<M> = None, miles: N }, Other(X) }

fn main() {
    if let Route::Planned { miles, .. } = Route::<Map, u8, Map>::default() {
        println!("{miles}");
    }
}
