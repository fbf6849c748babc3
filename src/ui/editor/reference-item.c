/* An instruction or a label, as a row of a list.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/reference-item.h"

#include <glib/gi18n.h>

#include "ui/util/object.h"

struct _B32ReferenceItem
{
  GObject parent_instance;

  char *word;
  char *summary;
  /* These three are static and translated, and "" for a label. */
  const char *operands;
  const char *flags;
  const char *group;
  gboolean has_heading;
};

G_DEFINE_FINAL_TYPE (B32ReferenceItem, b32_reference_item, G_TYPE_OBJECT)

enum
{
  PROP_WORD = 1,
  PROP_OPERANDS,
  PROP_SUMMARY,
  PROP_FLAGS,
  PROP_HEADING,
  PROP_LABEL,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

const char *
b32_reference_item_get_word (B32ReferenceItem *self)
{
  g_return_val_if_fail (B32_IS_REFERENCE_ITEM (self), NULL);

  return self->word;
}

gboolean
b32_reference_item_has_operands (B32ReferenceItem *self)
{
  g_return_val_if_fail (B32_IS_REFERENCE_ITEM (self), FALSE);

  return *self->operands != '\0';
}

gboolean
b32_reference_item_matches (B32ReferenceItem *self, const char *search)
{
  g_autofree char *text = NULL;

  g_return_val_if_fail (B32_IS_REFERENCE_ITEM (self), FALSE);

  text = g_strjoin (" ", self->word, self->operands, self->summary, self->group, self->flags, NULL);
  return g_str_match_string (search, text, TRUE);
}

void
b32_reference_item_update_heading (B32ReferenceItem *self, B32ReferenceItem *previous)
{
  g_return_if_fail (B32_IS_REFERENCE_ITEM (self));

  self->has_heading = previous == NULL || !g_str_equal (previous->group, self->group);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_HEADING]);
}

static void
b32_reference_item_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  B32ReferenceItem *self = B32_REFERENCE_ITEM (object);
  const char *texts[N_PROPS] = {
    [PROP_WORD] = self->word,
    [PROP_OPERANDS] = self->operands,
    [PROP_SUMMARY] = self->summary,
    [PROP_FLAGS] = self->flags,
    [PROP_HEADING] = self->has_heading ? self->group : "",
  };

  if (id == PROP_LABEL)
    g_value_take_string (value, g_strjoin (": ", self->word, self->summary, NULL));
  else
    g_value_set_string (value, texts[id]);
}

static void
b32_reference_item_finalize (GObject *object)
{
  g_free (B32_REFERENCE_ITEM (object)->word);
  g_free (B32_REFERENCE_ITEM (object)->summary);

  G_OBJECT_CLASS (b32_reference_item_parent_class)->finalize (object);
}

static void
b32_reference_item_class_init (B32ReferenceItemClass *klass)
{
  static const char *const names[N_PROPS] = { NULL,    "word",    "operands", "summary",
                                              "flags", "heading", "label" };

  G_OBJECT_CLASS (klass)->get_property = b32_reference_item_get_property;
  G_OBJECT_CLASS (klass)->finalize = b32_reference_item_finalize;

  for (guint id = 1; id < N_PROPS; id++)
    properties[id] = g_param_spec_string (names[id], NULL, NULL, "", B32_PARAM_READABLE);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, properties);
}

static void
b32_reference_item_init (B32ReferenceItem *self)
{
  self->operands = self->flags = self->group = "";
}

B32ReferenceItem *
b32_reference_item_new (const char *word, const char *summary)
{
  B32ReferenceItem *self;

  g_return_val_if_fail (word != NULL && summary != NULL, NULL);

  self = g_object_new (B32_TYPE_REFERENCE_ITEM, NULL);
  self->word = g_strdup (word);
  self->summary = g_strdup (summary);
  return self;
}

B32ReferenceItem *
b32_reference_item_new_for_instruction (const B32Instruction *instruction)
{
  B32ReferenceItem *self;

  g_return_val_if_fail (instruction != NULL, NULL);

  self = b32_reference_item_new (instruction->mnemonic, _ (instruction->summary));
  self->operands = instruction->operands;
  self->flags = instruction->flags != NULL ? _ (instruction->flags) : "";
  self->group = _ (instruction->group);
  return self;
}
