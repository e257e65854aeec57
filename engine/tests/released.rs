//! A program may still use the names of the first release, in every way that it could.

use specular_engine::search::Deed::{self, Absurd};
use specular_engine::{Bunch, BunchId, Category, HintKind, Nest, NestId, Shelf, cancellation::Inference};

#[test]
fn old_names_stand_for_the_new_types() {
    use Nest::Star;
    use Shelf::*;
    assert!(matches!(Star(NestId(1), NestId(2)), Bunch::Star(BunchId(1), BunchId(2))));
    assert_eq!(Hint(HintKind::Forward), Category::Hint(HintKind::Forward));
    let deed: Deed = Absurd;
    assert!(matches!(deed, Inference::Absurd));
}
