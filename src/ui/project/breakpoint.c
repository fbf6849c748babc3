/* One breakpoint or watchpoint, and its description.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/breakpoint.h"

#include <glib/gi18n.h>

#include "debug/condition.h"
#include "ui/util/format.h"
#include "ui/util/object.h"

struct _B32Breakpoint
{
  GObject parent_instance;

  guint line;
  char *condition;

  guint32 first;
  guint32 n_cells; /* 0 unless it is a watchpoint. */
  char *label;

  char *description;
};

G_DEFINE_FINAL_TYPE (B32Breakpoint, b32_breakpoint, G_TYPE_OBJECT)

enum
{
  PROP_DESCRIPTION = 1,
  PROP_HAS_LINE,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

static char *
describe_breakpoint (B32Breakpoint *self, const B32Program *program)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (B32Condition) condition = NULL;

  if (self->condition == NULL)
    return g_strdup_printf (_ ("Stop at line %u"), self->line + 1);

  condition = b32_condition_parse (self->condition, program, &error);
  if (condition != NULL)
    return g_strdup_printf (_ ("Stop at line %u when %s"), self->line + 1, self->condition);
  return g_strdup_printf (_ ("Stop at line %u every time, since “%s” has an error: %s"),
                          self->line + 1, self->condition, error->message);
}

static char *
describe_watchpoint (B32Breakpoint *self, const B32Program *program)
{
  g_autofree char *first = b32_format_address (program, self->first);
  g_autofree char *last =
      b32_machine_format_address (program->machine, self->first + self->n_cells - 1);

  if (self->n_cells == 1)
    return g_strdup_printf (_ ("Stop after a write to %s"), first);
  return g_strdup_printf (_ ("Stop after a write from %s to %s"), first, last);
}

void
b32_breakpoint_update (B32Breakpoint *self, guint line, const B32Program *program)
{
  g_autofree char *old = NULL;

  g_return_if_fail (B32_IS_BREAKPOINT (self));

  self->line = line;
  self->first = b32_breakpoint_get_address (self, program);
  old = self->description;
  self->description =
      self->n_cells > 0 ? describe_watchpoint (self, program) : describe_breakpoint (self, program);
  if (g_strcmp0 (old, self->description) != 0)
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_DESCRIPTION]);
}

int
b32_breakpoint_get_line (B32Breakpoint *self)
{
  g_return_val_if_fail (B32_IS_BREAKPOINT (self), -1);

  return self->n_cells > 0 ? -1 : (int) self->line;
}

const char *
b32_breakpoint_get_condition (B32Breakpoint *self)
{
  g_return_val_if_fail (B32_IS_BREAKPOINT (self), NULL);

  return self->condition;
}

guint32
b32_breakpoint_get_address (B32Breakpoint *self, const B32Program *program)
{
  const B32Symbol *symbol;

  g_return_val_if_fail (B32_IS_BREAKPOINT (self), 0);

  symbol = self->label != NULL ? b32_program_find_symbol (program, self->label) : NULL;
  return symbol != NULL && symbol->kind == B32_SYMBOL_DATA ? (guint32) symbol->value : self->first;
}

guint32
b32_breakpoint_get_n_cells (B32Breakpoint *self)
{
  g_return_val_if_fail (B32_IS_BREAKPOINT (self), 0);

  return self->n_cells;
}

static void
b32_breakpoint_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32Breakpoint *self = B32_BREAKPOINT (object);

  if (id == PROP_DESCRIPTION)
    g_value_set_string (value, self->description);
  else if (id == PROP_HAS_LINE)
    g_value_set_boolean (value, self->n_cells == 0);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_breakpoint_finalize (GObject *object)
{
  B32Breakpoint *self = B32_BREAKPOINT (object);

  g_free (self->condition);
  g_free (self->label);
  g_free (self->description);

  G_OBJECT_CLASS (b32_breakpoint_parent_class)->finalize (object);
}

static void
b32_breakpoint_class_init (B32BreakpointClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_breakpoint_get_property;
  object_class->finalize = b32_breakpoint_finalize;

  properties[PROP_DESCRIPTION] =
      g_param_spec_string ("description", NULL, NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_HAS_LINE] =
      g_param_spec_boolean ("has-line", NULL, NULL, TRUE, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
b32_breakpoint_init (B32Breakpoint *self)
{
}

B32Breakpoint *
b32_breakpoint_new (const char *condition)
{
  B32Breakpoint *self = g_object_new (B32_TYPE_BREAKPOINT, NULL);

  self->condition = g_strdup (condition);
  return self;
}

B32Breakpoint *
b32_breakpoint_new_watchpoint (const B32Program *program, guint32 first, guint32 n_cells)
{
  const B32Symbol *symbol;
  B32Breakpoint *self;

  g_return_val_if_fail (program != NULL && n_cells > 0, NULL);

  symbol = b32_program_find_label (program, B32_SYMBOL_DATA, first);
  self = g_object_new (B32_TYPE_BREAKPOINT, NULL);
  self->first = first;
  self->n_cells = n_cells;
  self->label = symbol != NULL ? g_strdup (symbol->name) : NULL;
  return self;
}
