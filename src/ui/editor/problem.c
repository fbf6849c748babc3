/* One error or warning, as an item of a list.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/problem.h"

#include <glib/gi18n.h>
#include <pango/pango.h>
#include <string.h>

#include "ui/util/object.h"

struct _B32Problem
{
  GObject parent_instance;

  B32Program *program;
  const B32Diagnostic *diagnostic;
};

G_DEFINE_FINAL_TYPE (B32Problem, b32_problem, G_TYPE_OBJECT)

enum
{
  PROP_TEXT = 1,
  PROP_ATTRIBUTES,
  PROP_IS_ERROR,
  PROP_HAS_FIX,
  PROP_FIX_TITLE,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

static gboolean
looks_the_same (const B32Diagnostic *old, const B32Diagnostic *new)
{
  return old != NULL && old->range.line == new->range.line &&
         old->severity == new->severity &&g_str_equal (old->message, new->message) &&
         g_strcmp0 (old->fix_title, new->fix_title) == 0;
}

void
b32_problem_set_diagnostic (B32Problem *self, B32Program *program, const B32Diagnostic *diagnostic)
{
  g_autoptr (B32Program) old = NULL;
  gboolean is_new;

  g_return_if_fail (B32_IS_PROBLEM (self));
  g_return_if_fail (program != NULL && diagnostic != NULL);

  is_new = !looks_the_same (self->diagnostic, diagnostic);
  old = self->program;
  self->program = b32_program_ref (program);
  self->diagnostic = diagnostic;
  for (guint id = 1; is_new && id < N_PROPS; id++)
    g_object_notify_by_pspec (G_OBJECT (self), properties[id]);
}

const B32Diagnostic *
b32_problem_get_diagnostic (B32Problem *self)
{
  g_return_val_if_fail (B32_IS_PROBLEM (self), NULL);

  return self->diagnostic;
}

static PangoAttrList *
embolden (const char *prefix)
{
  PangoAttrList *attributes = pango_attr_list_new ();
  PangoAttribute *bold = pango_attr_weight_new (PANGO_WEIGHT_BOLD);

  bold->end_index = (guint) strlen (prefix);
  pango_attr_list_insert (attributes, bold);
  return attributes;
}

static void
b32_problem_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  const B32Diagnostic *diagnostic = B32_PROBLEM (object)->diagnostic;
  gboolean is_error = diagnostic->severity == B32_SEVERITY_ERROR;
  g_autofree char *place = g_strdup_printf (
      is_error ? _ ("Error on line %u:") : _ ("Warning on line %u:"), diagnostic->range.line + 1);

  switch (id)
    {
    case PROP_TEXT:
      g_value_take_string (value, g_strjoin (" ", place, diagnostic->message, NULL));
      break;
    case PROP_ATTRIBUTES:
      g_value_take_boxed (value, embolden (place));
      break;
    case PROP_IS_ERROR:
      g_value_set_boolean (value, is_error);
      break;
    case PROP_HAS_FIX:
      g_value_set_boolean (value, diagnostic->fix_title != NULL);
      break;
    case PROP_FIX_TITLE:
      g_value_set_string (value, diagnostic->fix_title);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
b32_problem_finalize (GObject *object)
{
  g_clear_pointer (&B32_PROBLEM (object)->program, b32_program_unref);

  G_OBJECT_CLASS (b32_problem_parent_class)->finalize (object);
}

static void
b32_problem_class_init (B32ProblemClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_problem_get_property;
  object_class->finalize = b32_problem_finalize;

  properties[PROP_TEXT] = g_param_spec_string ("text", NULL, NULL, NULL, B32_PARAM_READABLE);
  properties[PROP_ATTRIBUTES] =
      g_param_spec_boxed ("attributes", NULL, NULL, PANGO_TYPE_ATTR_LIST, B32_PARAM_READABLE);
  properties[PROP_IS_ERROR] =
      g_param_spec_boolean ("is-error", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_HAS_FIX] =
      g_param_spec_boolean ("has-fix", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_FIX_TITLE] =
      g_param_spec_string ("fix-title", NULL, NULL, NULL, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
b32_problem_init (B32Problem *self)
{
}
