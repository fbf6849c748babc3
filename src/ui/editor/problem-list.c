/* The problems that the editor shows.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/problem-list.h"

#include <glib/gi18n.h>

#include "ui/util/list-store.h"
#include "ui/util/object.h"

struct _B32ProblemList
{
  GObject parent_instance;

  B32Project *project;
  GListStore *items;
  GPtrArray *diagnostics; /* The items keep their program alive. */
  guint count;
  int typed_line;
};

G_DEFINE_FINAL_TYPE (B32ProblemList, b32_problem_list, G_TYPE_OBJECT)

enum
{
  PROP_ITEMS = 1,
  PROP_COUNT,
  PROP_HAS_ERRORS,
  PROP_NOTE,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];
static guint changed_signal;

/* An empty range stands for something missing from the source as a whole, such as END, which
 * whoever is typing below it may be about to supply. */
static gboolean
is_held_back (B32ProblemList *self, B32Range range)
{
  return (int) range.line == self->typed_line ||
         (range.length == 0 && (int) range.line < self->typed_line);
}

static void
update_items (B32ProblemList *self, B32Program *program)
{
  g_autoptr (GPtrArray) items = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < self->diagnostics->len; i++)
    {
      B32Problem *item = g_list_model_get_item (G_LIST_MODEL (self->items), i);

      if (item == NULL)
        item = g_object_new (B32_TYPE_PROBLEM, NULL);
      b32_problem_set_diagnostic (item, program, self->diagnostics->pdata[i]);
      g_ptr_array_add (items, item);
    }

  b32_list_store_assign (self->items, items);
}

static void
update (B32ProblemList *self)
{
  B32Program *program = b32_project_get_program (self->project);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (b32_project_get_document (self->project));

  /* The program's ranges are out of date, and the next program is on its way. */
  if (!b32_project_is_current (self->project))
    return;

  /* An empty document lacks END, but that is no mistake yet. */
  self->count =
      gtk_text_buffer_get_char_count (buffer) > 0 ? program->n_errors + program->n_warnings : 0;
  g_ptr_array_set_size (self->diagnostics, 0);
  for (guint i = 0; i < program->diagnostics->len && self->count > 0; i++)
    {
      B32Diagnostic *diagnostic = program->diagnostics->pdata[i];

      if (is_held_back (self, diagnostic->range))
        self->count--;
      else
        g_ptr_array_add (self->diagnostics, diagnostic);
    }

  update_items (self, program);
  for (guint id = PROP_COUNT; id < N_PROPS; id++)
    g_object_notify_by_pspec (G_OBJECT (self), properties[id]);
  g_signal_emit (self, changed_signal, 0);
}

void
b32_problem_list_set_typed_line (B32ProblemList *self, int line)
{
  g_return_if_fail (B32_IS_PROBLEM_LIST (self));

  if (line == self->typed_line)
    return;

  self->typed_line = line;
  update (self);
}

int
b32_problem_list_get_typed_line (B32ProblemList *self)
{
  g_return_val_if_fail (B32_IS_PROBLEM_LIST (self), -1);

  return self->typed_line;
}

guint
b32_problem_list_get_count (B32ProblemList *self)
{
  g_return_val_if_fail (B32_IS_PROBLEM_LIST (self), 0);

  return self->count;
}

const GPtrArray *
b32_problem_list_get_diagnostics (B32ProblemList *self)
{
  g_return_val_if_fail (B32_IS_PROBLEM_LIST (self), NULL);

  return self->diagnostics;
}

static gboolean
has_errors (B32ProblemList *self)
{
  return self->count > 0 && b32_project_get_program (self->project)->n_errors > 0;
}

static char *
format_note (B32ProblemList *self)
{
  const B32Machine *machine = b32_project_get_machine (self->project);
  guint n_unlisted = self->count - self->diagnostics->len;
  GString *note = g_string_new (NULL);

  if (has_errors (self) && b32_project_get_machine_is_guessed (self->project))
    /* Translators: %s is the name of a machine. */
    g_string_printf (note, _ ("Taken for a %s program; the status bar can choose another machine"),
                     machine->name);
  if (n_unlisted > 0)
    {
      g_string_append (note, note->len > 0 ? "\n" : "");
      g_string_append_printf (
          note,
          ngettext ("%u more problem is not listed", "%u more problems are not listed", n_unlisted),
          n_unlisted);
    }

  return g_string_free (note, FALSE);
}

static void
b32_problem_list_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32ProblemList *self = B32_PROBLEM_LIST (object);

  switch (id)
    {
    case PROP_ITEMS:
      g_value_set_object (value, self->items);
      break;
    case PROP_COUNT:
      g_value_set_uint (value, self->count);
      break;
    case PROP_HAS_ERRORS:
      g_value_set_boolean (value, has_errors (self));
      break;
    case PROP_NOTE:
      g_value_take_string (value, format_note (self));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
b32_problem_list_finalize (GObject *object)
{
  B32ProblemList *self = B32_PROBLEM_LIST (object);

  g_object_unref (self->project);
  g_object_unref (self->items);
  g_ptr_array_unref (self->diagnostics);

  G_OBJECT_CLASS (b32_problem_list_parent_class)->finalize (object);
}

static void
b32_problem_list_class_init (B32ProblemListClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_problem_list_get_property;
  object_class->finalize = b32_problem_list_finalize;

  properties[PROP_ITEMS] =
      g_param_spec_object ("items", NULL, NULL, G_TYPE_LIST_STORE, B32_PARAM_READABLE);
  properties[PROP_COUNT] =
      g_param_spec_uint ("count", NULL, NULL, 0, G_MAXUINT, 0, B32_PARAM_READABLE);
  properties[PROP_HAS_ERRORS] =
      g_param_spec_boolean ("has-errors", NULL, NULL, FALSE, B32_PARAM_READABLE);
  properties[PROP_NOTE] = g_param_spec_string ("note", NULL, NULL, "", B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  changed_signal = g_signal_new ("changed", B32_TYPE_PROBLEM_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
b32_problem_list_init (B32ProblemList *self)
{
  self->items = g_list_store_new (B32_TYPE_PROBLEM);
  self->diagnostics = g_ptr_array_new ();
  self->typed_line = -1;
}

B32ProblemList *
b32_problem_list_new (B32Project *project)
{
  B32ProblemList *self;

  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  self = g_object_new (B32_TYPE_PROBLEM_LIST, NULL);
  self->project = g_object_ref (project);
  B32_CONNECT (project, "notify::program", update, self);
  B32_CONNECT (project, "notify::machine-is-guessed", update, self);
  update (self);
  return self;
}
