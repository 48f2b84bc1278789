package gateway

import "github.com/wetbulb/wetbulb/internal/contract/api"

// describePlainRoute adds the plain route in general form. Each verb's own parameters are its command's flags.
func describePlainRoute(document object) {
	text := func(place, name, said string, more object) object {
		more["in"] = place
		more["name"] = name
		more["description"] = said
		if more["type"] == nil {
			more["type"] = "string"
		}
		return more
	}
	var groups []string
	for _, service := range api.Services {
		groups = append(groups, service.Word)
	}
	options := []object{
		text("query", "format", "The answer's form: html is the report, svg the plots, and value one bare number.",
			object{"enum": []string{"json", "csv", "xlsx", "html", "svg", "text", "value"}, "default": "json"}),
		text("query", "units", "The units of the answer, its warnings and errors.",
			object{"enum": []string{"si", "us"}, "default": "si"}),
		text("query", "show", "Keeps only these names of the result, separated by commas.", object{}),
		text("query", "part", "Keeps only this part of the result.", object{}),
		text("query", "help", "Lists every parameter, as text.", object{"type": "boolean"}),
	}
	ofVerb := append([]object{
		text("path", "group", "The command line's group.", object{"required": true, "enum": groups}),
		text("path", "verb", "The command line's verb, such as state, or the call's name.", object{"required": true}),
		text("query", "example", "Gives a commented case.", object{"type": "boolean"}),
		text("query", "sweep", "Varies an input, as NAME=FROM:TO:STEP or NAME=A,B,C.",
			object{"type": "array", "items": object{"type": "string"}, "collectionFormat": "multi", "maxItems": 2}),
	}, options...)
	file := func(name, said string) object { return text("formData", name, said, object{"type": "file"}) }

	paths := document["paths"].(object)
	paths[plainPrefix+"{group}/{verb}"] = object{
		"parameters": ofVerb,
		"get":        plainOperation("GetCommand", "Runs wetbulb GROUP VERB."),
		"post": plainOperation("PostCommand", "Runs wetbulb GROUP VERB on files, or on a case as the whole body.",
			file("case", "The case, in YAML or JSON."),
			file("file", "A file that the case names. A part named as a flag, such as weather, is that flag's file.")),
	}
	paths[plainPrefix+"weather"] = object{
		"parameters": options,
		"post": plainOperation("PostWeather", "Summarises weather files. One may be the whole body.",
			file("weather", "A weather file. Repeat the part to join several.")),
	}
	word := object{"type": "string"}
	fault := object{"type": "object", "properties": object{"field": word, "flag": word, "message": word}}
	document["definitions"].(object)["PlainError"] = object{"type": "object", "properties": object{
		"code":    object{"type": "integer", "description": "The gRPC code."},
		"message": word,
		"fields":  object{"type": "array", "items": fault},
		"limit":   object{"type": "string", "description": "The server's limit that was met, if one was."},
	}}
}

func plainOperation(id, summary string, parts ...object) object {
	warnings := object{"type": "string", "description": "The warnings, as a JSON list of sentences."}
	operation := object{
		"operationId": "Plain_" + id,
		"tags":        []string{"Plain"},
		"summary":     summary,
		"description": "Any flag of the command is a query parameter, with its unit, as in dry-bulb=95F.",
		"produces": []string{
			"application/json", "text/csv", "text/html", "image/svg+xml", "text/plain",
			"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
		},
		"responses": object{
			"200": object{
				"description": "What the command prints.",
				"schema":      object{"type": "file"},
				"headers":     object{"Wetbulb-Warnings": warnings},
			},
			"default": object{"description": "An error.", "schema": object{"$ref": "#/definitions/PlainError"}},
		},
	}
	if len(parts) > 0 {
		operation["consumes"] = []string{"multipart/form-data"}
		operation["parameters"] = parts
	}
	return operation
}
