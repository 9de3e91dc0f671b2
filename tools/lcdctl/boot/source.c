// SPDX-License-Identifier: GPL-2.0
/* Writes the source of an overlay, a line at a time. */
#include <stdarg.h>
#include <string.h>

#include "base/util.h"
#include "boot/source.h"
#include "description/properties.h"
#include "display/node.h"
#include "formats/keyfile.h"

/* The source so far, and how many nodes are open. */
static const char *source;
static int depth;

void source_begin(const char *comment)
{
	source = text_of("// %s-License-Identifier: GPL-2.0\n/* %s */\n/dts-v1/;\n/plugin/;\n\n",
			 "SPDX", comment);
}

/* Add a line, indented as its braces say. */
void source_line(const char *format, ...)
{
	va_list args;
	char *line;

	va_start(args, format);
	line = text_of_list(format, args);
	va_end(args);

	depth -= *line == '}';
	source = text_of("%s%.*s%s\n", source, depth, "\t\t\t\t\t\t", line);
	depth += line[strlen(line) - 1] == '{';
}

void source_gap(void)
{
	source = text_of("%s\n", source);
}

static const char *replaced(const char *text, char old, char new)
{
	char *copy = text_of("%s", text), *found;

	while ((found = strchr(copy, old)))
		*found = new;
	return copy;
}

/* Add a property. @value is as configfs takes it. dtc knows all of keyfile_quote()'s escapes. */
void source_property(const char *name, const char *value)
{
	int kind = find_property(name)->kind;

	name = replaced(name, '_', '-');
	if (kind == NUMBERS)
		source_line("%s = <%s>;", name, replaced(value, ',', ' '));
	else if (kind != FLAG)
		source_line("%s = %s;", name, keyfile_quote(value));
	else if (is_set(value))
		source_line("%s;", name);
}

/* Open the node of an I2C bus, so that it can get a child. */
void source_begin_bus(const char *label)
{
	source_line("&%s {", label);
	source_line("#address-cells = <1>;");
	source_line("#size-cells = <0>;");
	source_line("status = \"okay\";");
}

const char *source_text(void)
{
	return source;
}
