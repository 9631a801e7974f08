//@ revisions: with without
//@[with] spec: rfc3683
//@[with] run-pass
//@[without] spec: stable
//@[without] check-fail
//@[with] rule: rfc3683.variant.with-fields
// The named fields of the `#[default]` variant take their types' defaults.
#[derive(Debug, Default)]
enum Route {
    Direct,
    #[default]
    Via { stops: Vec<u8>, toll: bool }, //[without]~ ERROR stable.derive.unit-variant
}

fn main() {
    println!("{:?}", Route::default());
}
