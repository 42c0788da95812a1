/** What each test provider shows the user. */
export const CONSENT_PAGE =
  '<form method="post"><button name="allow" value="1">Allow</button><button>Deny</button></form>';
