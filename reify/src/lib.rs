//! Coq terms to Specular's engine syntax, and certificates to Gallina.
