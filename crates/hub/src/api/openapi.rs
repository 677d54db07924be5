//! The OpenAPI document. It is made from the routes themselves, so that none can be left out.

use std::sync::Arc;

use axum::{Json, Router, routing::get};
use cordon_core::{
    answers::Problem,
    selectors::Subject,
    stream::{Signal, Update},
};
use utoipa::{
    Modify, OpenApi, PartialSchema, ToSchema,
    openapi::{
        self, Content, Ref, RefOr, Required, ResponseBuilder,
        path::{Operation, ParameterBuilder, ParameterIn},
        security::{Http, HttpAuthScheme, SecurityScheme},
    },
};

use super::{Api, Routes};

/// The bytes of a file, as they are.
#[derive(ToSchema)]
#[schema(value_type = String, format = Binary)]
pub(super) struct File(#[expect(dead_code, reason = "it only describes")] Vec<u8>);

#[derive(OpenApi)]
#[openapi(
    info(title = "Cordon hub", description = "The API of a Cordon hub."),
    servers((url = "/api/v1")),
    security(("token" = [])),
    components(schemas(Problem, Update, Signal, Subject)),
    modifiers(&Bearer)
)]
struct Document;

struct Bearer;

impl Modify for Bearer {
    fn modify(&self, document: &mut openapi::OpenApi) {
        let scheme = SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer));
        let components = document.components.get_or_insert_default();
        components.add_security_scheme("token", scheme);
    }
}

/// The routes, and one more that describes them.
pub(super) fn describing(routes: Routes) -> Router<Api> {
    let routes = Routes::with_openapi(Document::openapi()).merge(routes);
    let (router, mut document) = routes.split_for_parts();
    for (path, item) in &mut document.paths.paths {
        let operations = [
            &mut item.get,
            &mut item.post,
            &mut item.put,
            &mut item.patch,
            &mut item.delete,
        ];
        for operation in operations.into_iter().flatten() {
            complete(operation, path);
        }
    }
    let document = Arc::new(document);
    router.route("/openapi.json", get(|| async { Json(document) }))
}

/// Adds what is the same for every route: the parameters in its path, and the form of its errors.
fn complete(operation: &mut Operation, path: &str) {
    let names = path.split('/').filter_map(|part| part.strip_prefix('{'));
    for name in names.map(|name| name.trim_end_matches('}')) {
        let schema = match name {
            "id" | "member" | "code" | "purpose" | "file" => String::schema(),
            _ => u32::schema(),
        };
        let parameter = ParameterBuilder::new()
            .name(name)
            .parameter_in(ParameterIn::Path)
            .required(Required::True)
            .schema(Some(schema));
        let parameters = operation.parameters.get_or_insert_default();
        parameters.push(parameter.build().into());
    }
    let problem = Content::new(Some(Ref::from_schema_name(Problem::name())));
    let refused = ResponseBuilder::new()
        .description("Refused, with nothing changed.")
        .content("application/problem+json", problem);
    let responses = &mut operation.responses.responses;
    for response in responses.values_mut() {
        if let RefOr::T(success) = response {
            success.description = "Done.".to_owned();
        }
    }
    responses.insert("default".to_owned(), refused.into());
}
