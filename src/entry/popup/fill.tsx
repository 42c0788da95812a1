import { uriStep } from '../../carddav/ui/UriChoice.tsx';
import { mount } from '../../platform/ui/mount.tsx';
import '../../cards/ui/selector/selector.css';
import { PopupFill } from '../../fill/ui/PopupFill.tsx';

const query = new URLSearchParams(location.search);

mount(
  <PopupFill
    tabId={Number(query.get('tab'))}
    cardId={query.get('card') ?? undefined}
    steps={{ uri: uriStep }}
    onBack={() => location.replace('popup.html')}
  />,
);
