//! Specular's terms, unification, cancellation and provers.
