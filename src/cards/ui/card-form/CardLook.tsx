import type { VNode } from 'preact';
import type { CardFace } from '../../card.ts';
import { cardColors } from '../../../core/colors.ts';
import { useAction } from '../../../platform/ui/ask.ts';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import { toCardImage } from '../../picture.ts';

interface Props {
  face: CardFace;
  /** False where a file picker would close the window. */
  canPickImage: boolean;
  /** False where the colour is the issuer's. */
  canPickColor: boolean;
  onChange: (change: Partial<CardFace>) => void;
}

export function CardLook({ face, canPickImage, canPickColor, onChange }: Props): VNode | null {
  const action = useAction();
  if (!canPickColor && !canPickImage && !face.image) return null;
  return (
    <fieldset class="field">
      <legend>Look</legend>
      <div class="row wrap">
        {Object.entries(canPickColor ? cardColors : {}).map(([label, color]) => (
          <input
            key={color}
            type="radio"
            name="color"
            class="swatch"
            style={{ background: color }}
            aria-label={label}
            checked={face.color === color}
            onChange={() => onChange({ color })}
          />
        ))}
        {face.image && <img class="thumbnail" src={face.image} alt="The card’s picture" />}
        {face.image && (
          <button type="button" class="button quiet" onClick={() => onChange({ image: undefined })}>
            Remove picture
          </button>
        )}
        {canPickImage && !face.image && (
          <label class="button quiet">
            Use a picture
            <input
              type="file"
              class="overlay"
              accept="image/png, image/jpeg, image/gif, image/webp"
              onChange={({ currentTarget: { files } }) => {
                const file = files?.[0];
                if (file) action.run(async () => onChange({ image: await toCardImage(file) }));
              }}
            />
          </label>
        )}
      </div>
      <FailureNotice failure={action.failure} />
    </fieldset>
  );
}
