fields: {include: equipment-lists}
